/* For the plug-in's own use: the DLL exports none of this. */
#pragma once
#include <windows.h>

#define NAME_SIZE 64

typedef struct {
    TCHAR artist[NAME_SIZE];
    TCHAR title[NAME_SIZE];
    int seconds;
} TRACK;

BOOL ParseTrack(LPCTSTR line, TRACK *track);
BOOL FormatTrack(const TRACK *track, LPTSTR text, int size);
