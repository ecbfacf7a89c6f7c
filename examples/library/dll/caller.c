/* Prints the units of a label from each form of the DLL's function. */
#include <stdio.h>
#include <windows.h>

HRESULT WINAPI GetLabelA(LPCSTR path, int degrees, LPSTR label, DWORD size);
HRESULT WINAPI GetLabelW(LPCWSTR path, int degrees, LPWSTR label, DWORD size);

int main(void)
{
    char narrow[16];
    WCHAR wide[16];

    if (FAILED(GetLabelA("a\\b", 5, narrow, 16)) || FAILED(GetLabelW(L"a\\b", 5, wide, 16)))
        return 1;
    for (char *unit = narrow; *unit; unit++)
        printf("%x ", (unsigned char)*unit);
    printf("/");
    for (WCHAR *unit = wide; *unit; unit++)
        printf(" %x", *unit);
    printf("\n");
    return 0;
}
