// Calls the one GetLeafNameW with wchar_t and with unsigned short.
#include <cstdio>

#include "leaf.h"

template <typename Unit> static void show(const char *type)
{
    const Unit path[] = {'C', ':', '\\', 0x8868, 0};
    Unit leaf[8];
    HRESULT result = GetLeafNameW(path, leaf, ARRAYSIZE(leaf));
    std::printf("%s: %ld %x %x\n", type, result, unsigned{leaf[0]}, unsigned{leaf[1]});
}

int main()
{
    show<wchar_t>("wchar_t");
    show<unsigned short>("unsigned short");
}
