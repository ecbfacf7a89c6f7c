/* Prints what each export of a DLL gives. */
#include <stdio.h>
#include <windows.h>

typedef int (*Plain)(void);
typedef int (*Cdecl)(int);
typedef int (__stdcall *Stdcall)(int);

static HMODULE dll;

/* In 32 bits the name of a __stdcall function may be decorated, by either toolchain. */
static void *find(const char *name)
{
    const char *forms[] = {"%s", "%s@4", "_%s@4"};
    void *found = NULL;
    for (int i = 0; i < 3 && !found; i++) {
        char decorated[64];
        sprintf(decorated, forms[i], name);
        found = GetProcAddress(dll, decorated);
    }
    if (!found) {
        printf("no %s\n", name);
        exit(1);
    }
    return found;
}

int main(int argc, char **argv)
{
    char text[16] = "";
    if (argc != 2 || !(dll = LoadLibraryA(argv[1])))
        return 2;
    LoadStringA(dll, 1, text, sizeof text);
    printf("events %d, %s\n", ((Plain)find("Events"))(), text);
    printf("marked %d %d %d\n", *(int *)find("Number"), ((Cdecl)find("Plain"))(4), ((Stdcall)find("Stdcall"))(4000));
    printf("listed %d %d %d %d\n", ((Stdcall)find("Listed"))(0), ((Plain)(void *)GetProcAddress(dll, (char *)2))(),
           ((Plain)find("Outer"))(), *(int *)find("ListedNumber"));
    printf("ported %d %d %d %d\n", ((Plain)find("Ported"))(), ((Plain)find("Replaced"))(),
           ((Stdcall)find("PortedAndListed"))(0), ((Stdcall)find("PortedStdcall"))(0));
    printf("forwarded %d\n", ((Plain)find("Forwarded"))() == (int)GetCurrentProcessId());
    return 0;
}
