/* Reads and writes one track. src/track.rs is the port of this file. */
#include "track.h"

#include <stdio.h>
#include <stdlib.h>
#include <tchar.h>

/* Copies what stands before the next bar, and returns what follows it. In page 932 the second byte
   of some characters is a bar too, which _tcschr knows. */
static LPCTSTR TakeName(LPCTSTR line, TCHAR name[NAME_SIZE])
{
    LPCTSTR bar = _tcschr(line, _T('|'));
    if (!bar || bar - line >= NAME_SIZE)
        return NULL;
    memcpy(name, line, (bar - line) * sizeof(TCHAR));
    name[bar - line] = 0;
    return bar + 1;
}

BOOL ParseTrack(LPCTSTR line, TRACK *track)
{
    if (!(line = TakeName(line, track->artist)) || !(line = TakeName(line, track->title)))
        return FALSE;
    track->seconds = _ttoi(line);
    return track->seconds > 0;
}

BOOL FormatTrack(const TRACK *track, LPTSTR text, int size)
{
    int minutes = track->seconds / 60, seconds = track->seconds % 60;
    int len = _sntprintf(text, size, _T("%s - %s (%d:%02d)"), track->artist, track->title, minutes, seconds);
    return len >= 0 && len < size;
}
