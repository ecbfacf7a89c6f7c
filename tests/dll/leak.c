/* Makes a DLL leak one thing at each load, to show that the plug-in's host notices. LEAK says what. */
#include <windows.h>

static BOOL leaks(const char *what)
{
    char chosen[16] = "";
    GetEnvironmentVariableA("LEAK", chosen, sizeof chosen);
    return lstrcmpA(chosen, what) == 0;
}

BOOL WINAPI DllMain(HINSTANCE module, DWORD reason, void *reserved)
{
    (void)reserved;
    if (reason != DLL_PROCESS_ATTACH)
        return TRUE;
    if (leaks("handles"))
        CreateEventA(NULL, FALSE, FALSE, NULL);
    if (leaks("TLS indexes"))
        TlsAlloc();
    if (leaks("heap bytes"))
        HeapAlloc(GetProcessHeap(), 0, 1);
    if (leaks("committed bytes"))
        VirtualAlloc(NULL, 1, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE);
    if (leaks("itself"))
        GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, (const char *)module, &module);
    return TRUE;
}
