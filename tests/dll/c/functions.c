#include <stddef.h>

#include "shared.h"

int Twice(int number);
int __stdcall SumA(const char *text, unsigned char small, long long large);
int __stdcall SumW(const wchar_t *text, unsigned char small, long long large);

EXPORT int Plain(int number) { return Twice(number); }

EXPORT int __stdcall Stdcall(int number) { return SumA("a", 20, 300LL << 32) + SumW(L"ab", 0, 0) + number; }

EXPORT int __fastcall Fastcall(int number) { return number; }
