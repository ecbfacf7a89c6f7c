/* Tidies each argument, quotes it for a command line and shows its extension, all by walking pointers.
 * examples/quote.rs is the port.
 *
 *   quote TEXT...
 */

#include <windows.h>
#include <fcntl.h>
#include <io.h>
#include <stdio.h>
#include <tchar.h>

/* Turns each run of blanks into one space, and removes those at the ends. */
static void Squeeze(TCHAR *text)
{
    TCHAR *s = text, *d = text;
    while (*s != _T('\0')) {
        TCHAR c = *s++;
        if (c != _T(' ') && c != _T('\t'))
            *d++ = c;
        else if (d > text && d[-1] != _T(' '))
            *d++ = _T(' ');
    }
    if (d > text && d[-1] == _T(' '))
        d--;
    *d = _T('\0');
}

/* Backslashes are doubled before a quote. A trail byte that looks like one is not. */
static void Quote(TCHAR *d, const TCHAR *s)
{
    int slashes = 0;
    *d++ = _T('"');
    while (*s != _T('\0')) {
        if (*s == _T('"'))
            for (int i = 0; i <= slashes; i++)
                *d++ = _T('\\');
        slashes = *s == _T('\\') ? slashes + 1 : 0;
        const TCHAR *next = CharNext(s);
        while (s < next)
            *d++ = *s++;
    }
    for (int i = 0; i < slashes; i++)
        *d++ = _T('\\');
    _tcscpy(d, _T("\""));
}

static const TCHAR *Extension(const TCHAR *name)
{
    const TCHAR *end = name + _tcslen(name);
    const TCHAR *p = end;
    while (p > name && p[-1] != _T('.') && p[-1] != _T(' '))
        p--;
    return p > name && p[-1] == _T('.') ? p - 1 : end;
}

int _tmain(int argc, TCHAR *argv[])
{
#ifdef _UNICODE
    _setmode(_fileno(stdout), _O_U8TEXT);
#endif
    for (int i = 1; i < argc; i++) {
        TCHAR text[MAX_PATH], quoted[2 * MAX_PATH + 2];
        if (_tcslen(argv[i]) >= _countof(text)) {
            _tprintf(_T("argument %d is too long\n"), i);
            return 1;
        }
        _tcscpy(text, argv[i]);
        Squeeze(text);
        Quote(quoted, text);
        const TCHAR *dot = Extension(text);
        _tprintf(_T("%s, with [%s] at %Id\n"), quoted, dot, dot - text);
    }
    return 0;
}
