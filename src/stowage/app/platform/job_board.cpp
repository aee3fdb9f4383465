#include "stowage/app/platform/job_board.hpp"

#include <utility>

namespace stowage::app {

JobBoard::Ticket::Ticket(Ticket&& other) noexcept
    : board_(std::exchange(other.board_, nullptr)), job_(other.job_) {}

JobBoard::Ticket& JobBoard::Ticket::operator=(Ticket&& other) noexcept {
  Ticket previous(std::move(other));
  std::swap(board_, previous.board_);
  std::swap(job_, previous.job_);
  return *this;
}

JobBoard::Ticket::~Ticket() {
  if (board_ != nullptr && board_->listeners_.erase(job_) > 0) board_->host_.cancel_job(job_);
}

bool JobBoard::Ticket::working() const {
  return board_ != nullptr && board_->listeners_.contains(job_);
}

JobBoard::Ticket JobBoard::start(std::string_view kind, std::string_view request,
                                 Listener listener) {
  Ticket ticket;
  ticket.job_ = host_.start_job(kind, request);
  ticket.board_ = this;
  listeners_[ticket.job_] = std::move(listener);
  return ticket;
}

void JobBoard::deliver(const JobReplied& event) {
  const auto found = listeners_.find(event.job);
  if (found == listeners_.end()) return;
  // A copy, because the listener may drop its own ticket.
  const auto replied = found->second.replied;
  if (event.last) listeners_.erase(found);
  replied(event.reply, event.last);
}

void JobBoard::deliver(const JobFailed& event) {
  if (auto listener = listeners_.extract(event.job)) listener.mapped().failed(event.message);
}

}  // namespace stowage::app
