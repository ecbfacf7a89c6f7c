/* What survey.c and launcher.c share. */

#include <windows.h>
#include <fcntl.h>
#include <io.h>
#include <shlwapi.h>
#include <stdio.h>
#include <tchar.h>

/* Wide output is UTF-8, as tchar's is, and the two streams keep their order. */
static void PrepareOutput(void)
{
#ifdef _UNICODE
    _setmode(_fileno(stdout), _O_U8TEXT);
    _setmode(_fileno(stderr), _O_U8TEXT);
#endif
    setvbuf(stdout, NULL, _IONBF, 0);
}

/* Returns whether it is an error. */
static BOOL Report(LPCTSTR subject, DWORD error)
{
    TCHAR message[512];
    if (error == ERROR_SUCCESS)
        return FALSE;
    if (!FormatMessage(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS, NULL, error, 0, message,
                       ARRAYSIZE(message), NULL))
        _tcscpy(message, _T("no description"));
    StrTrim(message, _T("\r\n"));
    _ftprintf(stderr, _T("%s: error %lu: %s\n"), subject, error, message);
    return TRUE;
}
