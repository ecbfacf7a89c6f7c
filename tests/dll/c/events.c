#include "shared.h"

static int events;

void Note(int event) { events += event; }

EXPORT int Events(void) { return events; }
