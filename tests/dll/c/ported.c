/* Only the all-C DLL has this file. */
#include <string.h>

#include "shared.h"

EXPORT int Ported(void) { return 5; }

int __stdcall PortedAndListed(int number) { return number + 7; }

EXPORT int __stdcall PortedStdcall(int number) { return number + 8; }

int Twice(int number) { return 2 * number; }

int __stdcall SumA(const char *text, unsigned char small, long long large)
{
    return (int)strlen(text) + small + (int)(large >> 32);
}

int __stdcall SumW(const wchar_t *text, unsigned char small, long long large)
{
    return (int)wcslen(text) + small + (int)(large >> 32);
}
