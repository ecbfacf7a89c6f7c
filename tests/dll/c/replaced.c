/* It is ported, but the build script still compiles it. */
#include "shared.h"

EXPORT int Replaced(void) { return 6; }
