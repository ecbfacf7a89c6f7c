#include "shared.h"

EXPORT int Number = 42;
