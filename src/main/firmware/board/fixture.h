// The socket's switch and the busy light.
#pragma once

#include <stdbool.h>

void fixture_init(void);
bool fixture_seated(void);
void fixture_show_busy(bool busy);
