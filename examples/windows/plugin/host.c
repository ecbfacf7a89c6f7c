/* Stands for the music player: `host PLUGIN LOADS` loads, calls and unloads a plug-in many times.
   It prints the answers once, and fails if they change or if the process grows. */
#include <fcntl.h>
#include <io.h>
#include <stdio.h>
#include <stdlib.h>
#include <tchar.h>

#include "c/plugin.h"

static const LPCTSTR playlist[] = {
    _T("The Tides|Low Water|187"),
    _T("ポプラ|表通り|245"), /* In page 932 the second byte of ポ is a bar. */
    _T("THE TIDES|ソナタ|3600"),
    _T("ポプラ|A title that is too long for the player's window|61"),
    _T("No length|Silence|"),
    _T("ポ"),
};

static void fail(LPCTSTR why)
{
    _tprintf(_T("%s\n"), why);
    exit(1);
}

static void *find(HMODULE plugin, const char *name)
{
    void *function = GetProcAddress(plugin, name);
    if (!function)
        fail(_T("the plug-in lacks an entry point"));
    return function;
}

#define CALL(name, ...) ((__typeof__(name) *)find(plugin, #name))(__VA_ARGS__)

/* One life of the plug-in. It writes a line for each track, with a mark for each filter that it passes. */
static void use_plugin(LPCTSTR path, LPTSTR report)
{
    HMODULE plugin = LoadLibrary(path);
    if (!plugin)
        fail(_T("the plug-in does not load"));
    FILTER *tides = CALL(CreateFilter, _T("the tides"));
    FILTER *poplar = CALL(CreateFilter, _T("ポプラ"));
    for (size_t i = 0; i < _countof(playlist); i++) {
        TCHAR text[40];
        BOOL is_described = CALL(DescribeTrack, playlist[i], text, _countof(text));
        report += wsprintf(report, _T("[%c%c] %s\n"), CALL(PassesFilter, tides, playlist[i]) ? 'T' : ' ',
                           CALL(PassesFilter, poplar, playlist[i]) ? 'P' : ' ', is_described ? text : _T("?"));
    }
    CALL(DestroyFilter, tides);
    CALL(DestroyFilter, poplar);
    FreeLibrary(plugin);
    if (GetModuleHandle(path))
        fail(_T("the plug-in stays loaded"));
}

/* Wine's GetProcessHandleCount always says 0, so this tries each handle. The low ones are used first. */
static size_t count_handles(void)
{
    size_t count = 0;
    DWORD flags;
    for (UINT_PTR handle = 4; handle < 0x2000; handle += 4)
        count += GetHandleInformation((HANDLE)handle, &flags) != 0;
    return count;
}

/* Those in use are the ones that cannot be had. */
static size_t count_tls_indexes(void)
{
    DWORD taken[TLS_MINIMUM_AVAILABLE + 1024];
    size_t count = 0;
    while (count < _countof(taken) && (taken[count] = TlsAlloc()) != TLS_OUT_OF_INDEXES)
        count++;
    for (size_t i = 0; i < count; i++)
        TlsFree(taken[i]);
    return _countof(taken) - count;
}

static size_t count_heap_bytes(void)
{
    HANDLE heaps[256];
    DWORD heap_count = GetProcessHeaps(_countof(heaps), heaps);
    size_t bytes = 0;
    if (heap_count > _countof(heaps))
        fail(_T("the heaps grew in number"));
    for (DWORD i = 0; i < heap_count; i++)
        for (PROCESS_HEAP_ENTRY block = {0}; HeapWalk(heaps[i], &block);)
            bytes += block.wFlags & PROCESS_HEAP_ENTRY_BUSY ? block.cbData : 0;
    return bytes;
}

static size_t count_committed_bytes(void)
{
    MEMORY_BASIC_INFORMATION region;
    size_t bytes = 0;
    for (char *at = NULL; VirtualQuery(at, &region, sizeof region); at += region.RegionSize)
        bytes += region.State == MEM_COMMIT ? region.RegionSize : 0;
    return bytes;
}

static struct {
    LPCTSTR name;
    size_t (*count)(void);
    size_t before, after;
} measures[] = {
    {.name = _T("handles"), .count = count_handles},
    {.name = _T("TLS indexes"), .count = count_tls_indexes},
    {.name = _T("heap bytes"), .count = count_heap_bytes},
    {.name = _T("committed bytes"), .count = count_committed_bytes},
};

int _tmain(int argc, TCHAR **argv)
{
    TCHAR first[512], report[512];
    int status = 0;
#ifdef _UNICODE
    _setmode(_fileno(stdout), _O_U8TEXT);
#endif
    if (argc != 3)
        fail(_T("usage: host PLUGIN LOADS"));

    /* What Windows sets up at the first load is no leak. */
    use_plugin(argv[1], first);
    _tprintf(_T("%s"), first);
    for (size_t i = 0; i < _countof(measures); i++)
        measures[i].before = measures[i].count();

    for (int loads = _ttoi(argv[2]); loads > 0; loads--) {
        use_plugin(argv[1], report);
        if (lstrcmp(report, first) != 0)
            fail(_T("the answers changed"));
    }

    for (size_t i = 0; i < _countof(measures); i++)
        measures[i].after = measures[i].count();
    for (size_t i = 0; i < _countof(measures); i++) {
        if (measures[i].after > measures[i].before) {
            _tprintf(_T("%s grew by %lu\n"), measures[i].name, (unsigned long)(measures[i].after - measures[i].before));
            status = 1;
        }
    }
    return status;
}
