#pragma once

// Warnings are off unless they are asked for, because a program may treat them as errors.
#ifdef STOWAGE_WARN_DEPRECATED
#define STOWAGE_RENAMED(name) [[deprecated("now called " name)]]
#else
#define STOWAGE_RENAMED(name)
#endif
