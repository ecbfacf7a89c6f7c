/* Calls GetLeafNameA, or GetLeafNameW with -DUNICODE. In code page 932 the second bytes of 表 and
   ソ are backslashes. */
#include <stdio.h>

#include "leaf.h"

static void show(LPCTSTR path, UINT size)
{
    TCHAR leaf[MAX_PATH];
    printf("%08lx", (unsigned long)GetLeafName(path, leaf, size));
    for (LPCTSTR unit = leaf; *unit; unit++)
        printf(" %x", (TBYTE)*unit);
    printf("\n");
}

int main(void)
{
    show(TEXT("C:\\表\\ソ.c"), MAX_PATH);
    show(TEXT("C:\\表\\ソ.c"), 2);
    return 0;
}
