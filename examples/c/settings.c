/* Edits a file of NAME = VALUE lines. examples/settings.rs is the port.
 *
 *   settings FILE [list | get NAME | set NAME VALUE | add NAME NUMBER | del NAME]...
 *
 * `get` expands each %NAME% in the value. */

#include <windows.h>
#include <fcntl.h>
#include <io.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <tchar.h>

#define MAX_SETTINGS 32
#define MAX_NAME 32
#define MAX_VALUE 128

/* The Unicode build saves as UTF-8, with a mark by which it knows the file again. */
#ifdef _UNICODE
#define READ _T("r, ccs=UNICODE")
#define WRITE _T("w, ccs=UTF-8")
#else
#define READ _T("r")
#define WRITE _T("w")
#endif

typedef struct {
    TCHAR name[MAX_NAME];
    TCHAR value[MAX_VALUE];
} Setting;

typedef struct {
    Setting items[MAX_SETTINGS];
    int count;
    BOOL changed;
} Settings;

static void Trim(TCHAR *text)
{
    TCHAR *start = text + _tcsspn(text, _T(" \t"));
    memmove(text, start, (_tcslen(start) + 1) * sizeof(TCHAR));
    TCHAR *end = text + _tcslen(text);
    while (end > text) {
        end = _tcsdec(text, end);
        if (_tcschr(_T(" \t\n"), *end) == NULL)
            break;
        *end = _T('\0');
    }
}

static int Find(const Settings *settings, const TCHAR *name)
{
    for (int i = 0; i < settings->count; i++) {
        if (_tcsicmp(settings->items[i].name, name) == 0)
            return i;
    }
    return -1;
}

static BOOL Set(Settings *settings, const TCHAR *name, const TCHAR *value)
{
    if (_tcslen(name) >= MAX_NAME || _tcslen(value) >= MAX_VALUE)
        return FALSE;
    int index = Find(settings, name);
    if (index < 0) {
        if (settings->count == MAX_SETTINGS)
            return FALSE;
        index = settings->count++;
        _tcscpy(settings->items[index].name, name);
    }
    _tcscpy(settings->items[index].value, value);
    settings->changed = TRUE;
    return TRUE;
}

static void Expand(const Settings *settings, const TCHAR *in, TCHAR *out, size_t size)
{
    TCHAR *limit = out + size - 1;
    while (*in != _T('\0') && out + _tclen(in) <= limit) {
        const TCHAR *close = *in == _T('%') ? _tcschr(in + 1, _T('%')) : NULL;
        if (close != NULL && close - in <= MAX_NAME) {
            TCHAR name[MAX_NAME] = {0};
            _tcsncpy(name, in + 1, close - in - 1);
            int index = Find(settings, name);
            if (index >= 0 && out + _tcslen(settings->items[index].value) <= limit) {
                out += _tcslen(_tcscpy(out, settings->items[index].value));
                in = close + 1;
                continue;
            }
        }
        _tccpy(out, in);
        out += _tclen(in);
        in = _tcsinc(in);
    }
    *out = _T('\0');
}

static void Load(Settings *settings, const TCHAR *path)
{
    TCHAR line[256];
    FILE *file = _tfopen(path, READ);
    if (file == NULL)
        return;
    while (_fgetts(line, sizeof(line) / sizeof(line[0]), file) != NULL) {
        TCHAR *equals = _tcschr(line, _T('='));
        if (line[0] == _T(';') || equals == NULL)
            continue;
        *equals = _T('\0');
        Trim(line);
        Trim(equals + 1);
        Set(settings, line, equals + 1);
    }
    fclose(file);
    settings->changed = FALSE;
}

static BOOL Save(const Settings *settings, const TCHAR *path)
{
    FILE *file = _tfopen(path, WRITE);
    if (file == NULL)
        return FALSE;
    for (int i = 0; i < settings->count; i++)
        _ftprintf(file, _T("%s = %s\n"), settings->items[i].name, settings->items[i].value);
    return fclose(file) == 0;
}

/* Runs the command at the start of args. Gives the number of its words, or 0 if it fails. */
static int Run(Settings *settings, int count, TCHAR *args[])
{
    TCHAR text[MAX_VALUE];
    int index = count > 1 ? Find(settings, args[1]) : -1;
    if (_tcscmp(args[0], _T("list")) == 0) {
        for (int i = 0; i < settings->count; i++)
            _tprintf(_T("%2d %-*s[%s]\n"), i + 1, 12, settings->items[i].name, settings->items[i].value);
        return 1;
    }
    if (_tcscmp(args[0], _T("get")) == 0 && index >= 0) {
        Expand(settings, settings->items[index].value, text, _countof(text));
        _putts(text);
        return 2;
    }
    if (_tcscmp(args[0], _T("del")) == 0 && index >= 0) {
        settings->count--;
        memmove(&settings->items[index], &settings->items[index + 1],
                (settings->count - index) * sizeof(Setting));
        settings->changed = TRUE;
        return 2;
    }
    if (_tcscmp(args[0], _T("add")) == 0 && index >= 0 && count > 2) {
        _itot_s(_ttoi(settings->items[index].value) + _ttoi(args[2]), text, _countof(text), 10);
        return Set(settings, args[1], text) ? 3 : 0;
    }
    if (_tcscmp(args[0], _T("set")) == 0 && count > 2)
        return Set(settings, args[1], args[2]) ? 3 : 0;
    return 0;
}

int _tmain(int argc, TCHAR *argv[])
{
    static Settings settings;
#ifdef _UNICODE
    _setmode(_fileno(stdout), _O_U8TEXT);
#endif
    _tsetlocale(LC_CTYPE, _T(""));
    if (argc < 3) {
        _putts(_T("usage: settings FILE [list | get NAME | set NAME VALUE | add NAME NUMBER | del NAME]..."));
        return 2;
    }
    Load(&settings, argv[1]);
    for (int i = 2, used; i < argc; i += used) {
        used = Run(&settings, argc - i, argv + i);
        if (used == 0) {
            _tprintf(_T("cannot %s\n"), argv[i]);
            return 1;
        }
    }
    if (settings.changed && !Save(&settings, argv[1])) {
        _tprintf(_T("cannot write %s\n"), argv[1]);
        return 1;
    }
    return 0;
}
