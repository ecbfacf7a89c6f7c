#include <windows.h>

#include "shared.h"

BOOL WINAPI DllMain(HINSTANCE module, DWORD reason, void *reserved)
{
    (void)module, (void)reserved;
    if (reason == DLL_PROCESS_ATTACH)
        Note(DLL_MAIN);
    return TRUE;
}
