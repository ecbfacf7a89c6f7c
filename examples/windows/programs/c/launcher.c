/* The original of src/bin/launcher.rs. */

#include "common.h"

#define MUTEX _T("tchar launcher")
#define SECTION _T("launch")
#define CHILD _T("--child")

/* The child writes its arguments to the pipe as they are in memory. */
static int Echo(int argc, TCHAR *argv[])
{
    TCHAR line[1024];
    DWORD written;
    for (int i = 2; i < argc; i++) {
        int length = wsprintf(line, _T("[%s]\n"), argv[i]);
        WriteFile(GetStdHandle(STD_OUTPUT_HANDLE), line, length * sizeof(TCHAR), &written, NULL);
    }
    return OpenMutex(SYNCHRONIZE, FALSE, MUTEX) ? argc - 2 : 100;
}

/* Backslashes are doubled before a quote. The second byte of a character is no backslash. */
static void AppendArgument(LPTSTR line, LPCTSTR argument)
{
    LPTSTR end = line + _tcslen(line);
    int backslashes = 0;
    if (end != line)
        *end++ = _T(' ');
    *end++ = _T('"');
    for (LPCTSTR at = argument;; ) {
        if (*at == _T('"') || *at == 0)
            for (int i = 0; i < backslashes + (*at != 0); i++)
                *end++ = _T('\\');
        if (*at == 0)
            break;
        backslashes = *at == _T('\\') ? backslashes + 1 : 0;
        for (LPCTSTR next = CharNext(at); at < next;)
            *end++ = *at++;
    }
    _tcscpy(end, _T("\""));
}

static DWORD ReadGreeting(LPCTSTR path, LPTSTR greeting, DWORD room)
{
    TCHAR stored[256] = {0};
    DWORD size = sizeof stored - sizeof(TCHAR);
    HKEY key;
    LSTATUS status = RegOpenKeyEx(HKEY_CURRENT_USER, path, 0, KEY_READ, &key);
    if (status != ERROR_SUCCESS)
        return status;
    status = RegQueryValueEx(key, _T("Greeting"), NULL, NULL, (LPBYTE)stored, &size);
    RegCloseKey(key);
    ExpandEnvironmentStrings(stored, greeting, room);
    return status;
}

static DWORD Run(LPTSTR line, DWORD patience)
{
    SECURITY_ATTRIBUTES inherited = {sizeof inherited, NULL, TRUE};
    STARTUPINFO startup = {sizeof startup};
    PROCESS_INFORMATION child;
    HANDLE reader, writer;
    if (!CreatePipe(&reader, &writer, &inherited, 0))
        return GetLastError();
    SetHandleInformation(reader, HANDLE_FLAG_INHERIT, 0);
    startup.dwFlags = STARTF_USESTDHANDLES;
    startup.hStdOutput = startup.hStdError = writer;
    if (!CreateProcess(NULL, line, NULL, NULL, TRUE, 0, NULL, NULL, &startup, &child))
        return GetLastError();
    CloseHandle(writer);

    TCHAR output[2048] = {0};
    DWORD filled = 0, read, code = 0;
    while (ReadFile(reader, (LPBYTE)output + filled, sizeof output - sizeof(TCHAR) - filled, &read, NULL) && read > 0)
        filled += read;
    WaitForSingleObject(child.hProcess, patience);
    GetExitCodeProcess(child.hProcess, &code);
    _tprintf(_T("%sthe child's code is %lu\n"), output, code);
    CloseHandle(child.hThread);
    CloseHandle(child.hProcess);
    CloseHandle(reader);
    return ERROR_SUCCESS;
}

int _tmain(int argc, TCHAR *argv[])
{
    TCHAR ini[MAX_PATH], self[MAX_PATH], program[MAX_PATH], from[MAX_PATH], to[MAX_PATH], key[256], greeting[256];
    TCHAR line[4096] = {0};
    PrepareOutput();
    if (argc > 1 && _tcscmp(argv[1], CHILD) == 0)
        return Echo(argc, argv);
    if (argc < 2) {
        _fputts(_T("usage: launcher INI [ARGUMENT]...\n"), stderr);
        return 2;
    }
    if (!CreateMutex(NULL, FALSE, MUTEX) || GetLastError() == ERROR_ALREADY_EXISTS)
        return Report(MUTEX, GetLastError());

    GetFullPathName(argv[1], ARRAYSIZE(ini), ini, NULL);
    GetModuleFileName(NULL, self, ARRAYSIZE(self));
    GetPrivateProfileString(SECTION, _T("program"), self, program, ARRAYSIZE(program), ini);
    GetPrivateProfileString(SECTION, _T("from"), NULL, from, ARRAYSIZE(from), ini);
    GetPrivateProfileString(SECTION, _T("to"), NULL, to, ARRAYSIZE(to), ini);
    GetPrivateProfileString(SECTION, _T("key"), NULL, key, ARRAYSIZE(key), ini);
    DWORD patience = GetPrivateProfileInt(SECTION, _T("patience"), 30000, ini);

    if (Report(key, ReadGreeting(key, greeting, ARRAYSIZE(greeting))))
        return 1;
    if (!CopyFile(from, to, TRUE))
        return Report(to, GetLastError());
    _tprintf(_T("copied %s to %s\n"), from, to);

    AppendArgument(line, program);
    AppendArgument(line, CHILD);
    AppendArgument(line, greeting);
    for (int i = 2; i < argc; i++)
        AppendArgument(line, argv[i]);
    return Report(program, Run(line, patience));
}
