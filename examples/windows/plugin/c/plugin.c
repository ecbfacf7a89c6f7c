/* The entry points. src/plugin.rs is the port of this file. */
#define PLUGIN_API __declspec(dllexport)
#include "plugin.h"

#include <stdlib.h>
#include <tchar.h>

#include "track.h"

struct FILTER {
    LPTSTR artist;
};

BOOL DescribeTrack(LPCTSTR line, LPTSTR text, int size)
{
    TRACK track = {0};
    return ParseTrack(line, &track) && FormatTrack(&track, text, size);
}

FILTER *CreateFilter(LPCTSTR artist)
{
    FILTER *filter = malloc(sizeof *filter);
    if (filter && !(filter->artist = _tcsdup(artist))) {
        free(filter);
        return NULL;
    }
    return filter;
}

BOOL PassesFilter(const FILTER *filter, LPCTSTR line)
{
    TRACK track = {0};
    return ParseTrack(line, &track) && _tcsicmp(track.artist, filter->artist) == 0;
}

void DestroyFilter(FILTER *filter)
{
    if (filter)
        free(filter->artist);
    free(filter);
}
