/* The interface of leaf.dll, in the style of Windows' own headers. */
#pragma once
#include <windows.h>

#ifdef __cplusplus
extern "C" {
#endif

__declspec(dllimport) HRESULT WINAPI GetLeafNameA(LPCSTR path, LPSTR leaf, UINT size);
__declspec(dllimport) HRESULT WINAPI GetLeafNameW(LPCWSTR path, LPWSTR leaf, UINT size);

#ifdef __cplusplus
}

/* The export has C linkage, so it serves both spellings of a UTF-16 unit. Under /Zc:wchar_t- they
   are one type, and the declaration above is enough. */
#if !defined(_MSC_VER) || defined(_NATIVE_WCHAR_T_DEFINED)
inline HRESULT GetLeafNameW(const unsigned short *path, unsigned short *leaf, UINT size)
{
    return GetLeafNameW(reinterpret_cast<LPCWSTR>(path), reinterpret_cast<LPWSTR>(leaf), size);
}
#endif
#endif

#ifdef UNICODE
#define GetLeafName GetLeafNameW
#else
#define GetLeafName GetLeafNameA
#endif
