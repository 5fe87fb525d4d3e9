#include "acb.h"
