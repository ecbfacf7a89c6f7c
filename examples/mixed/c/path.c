/* The file that stays in C. */
#include "path.h"

#include <tchar.h>

#include "main.h"

/* Clang puts narrow literals only in UTF-8, so it is given their bytes in page 932. */
#if defined __clang__ && !defined _UNICODE
#define ROOTED "\x90\xe2\x91\xce\x83\x70\x83\x58"
#define UNROOTED "\x91\x8a\x91\xce\x83\x70\x83\x58"
#else
#define ROOTED _T("絶対パス")
#define UNROOTED _T("相対パス")
#endif

int WalkPath(LPCTSTR path)
{
    int count = 0;
    while (*path) {
        LPCTSTR slash = _tcschr(path, _T('\\'));
        int len = slash ? (int)(slash - path) : lstrlen(path);
        if (len > 0 && ShowPart(count + 1, path, len))
            count++;
        path += slash ? len + 1 : len;
    }
    return count;
}

BOOL DescribePath(LPCTSTR path, LPTSTR kind, size_t size)
{
    BOOL is_rooted = path[0] == _T('\\') || (path[0] && path[1] == _T(':'));
    LPCTSTR word = is_rooted ? ROOTED : UNROOTED;
    if (_tcslen(word) >= size)
        return FALSE;
    _tcscpy(kind, word);
    return TRUE;
}
