/* The original of src/bin/survey.rs. */

#include "common.h"

static DWORD ListOwnFolder(LPCTSTR pattern)
{
    TCHAR path[MAX_PATH];
    WIN32_FIND_DATA found;
    if (!GetModuleFileName(NULL, path, ARRAYSIZE(path)))
        return GetLastError();
    PathRemoveFileSpec(path);
    _tprintf(_T("folder: %s\n"), PathFindFileName(path));

    PathAppend(path, pattern);
    HANDLE search = FindFirstFile(path, &found);
    if (search == INVALID_HANDLE_VALUE)
        return GetLastError();
    do
        _tprintf(_T("file: %s, %lu bytes\n"), found.cFileName, found.nFileSizeLow);
    while (FindNextFile(search, &found));
    DWORD error = GetLastError();
    FindClose(search);
    return error == ERROR_NO_MORE_FILES ? ERROR_SUCCESS : error;
}

static DWORD ShowRegistryValue(LPCTSTR path, LPCTSTR name)
{
    TCHAR value[1024] = {0};
    DWORD size = sizeof value - sizeof(TCHAR);
    HKEY key;
    LSTATUS status = RegOpenKeyEx(HKEY_CURRENT_USER, path, 0, KEY_READ, &key);
    if (status != ERROR_SUCCESS)
        return status;
    status = RegQueryValueEx(key, name, NULL, NULL, (LPBYTE)value, &size);
    if (status == ERROR_SUCCESS)
        _tprintf(_T("value: %s\n"), value);
    RegCloseKey(key);
    return status;
}

static DWORD ShowExpanded(LPCTSTR text)
{
    TCHAR expanded[1024];
    if (!ExpandEnvironmentStrings(text, expanded, ARRAYSIZE(expanded)))
        return GetLastError();
    _tprintf(_T("expanded: %s\n"), expanded);
    return ERROR_SUCCESS;
}

int _tmain(int argc, TCHAR *argv[])
{
    PrepareOutput();
    if (argc != 5) {
        _fputts(_T("usage: survey PATTERN KEY VALUE TEXT\n"), stderr);
        return 2;
    }
    BOOL failed = Report(argv[1], ListOwnFolder(argv[1]));
    failed |= Report(argv[3], ShowRegistryValue(argv[2], argv[3]));
    failed |= Report(argv[4], ShowExpanded(argv[4]));
    return failed;
}
