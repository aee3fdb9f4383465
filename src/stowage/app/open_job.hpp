#pragma once

#include "stowage/app/platform/job.hpp"

namespace stowage::app {

/// Starts a job of the given kind. Throws for an unknown kind or a bad request.
std::unique_ptr<Job> open_job(std::string_view kind, std::string_view request);

}  // namespace stowage::app
