/* What a music player asks of its playlist plug-in. A line of a playlist is `artist|title|seconds`. */
#pragma once
#include <windows.h>

#ifndef PLUGIN_API
#define PLUGIN_API
#endif

typedef struct FILTER FILTER;

/* Writes `artist - title (m:ss)`. Fails if the line is malformed, or if `text` is too small. */
PLUGIN_API BOOL DescribeTrack(LPCTSTR line, LPTSTR text, int size);

/* A filter for the tracks of one artist, in any case. Null if there is no memory. */
PLUGIN_API FILTER *CreateFilter(LPCTSTR artist);
PLUGIN_API BOOL PassesFilter(const FILTER *filter, LPCTSTR line);
PLUGIN_API void DestroyFilter(FILTER *filter);
