#include "src/driver/reserve.hpp"

namespace elide {
namespace {

constexpr std::int64_t plain_share = 2'000'000;
constexpr std::int64_t plain_share_per_symbol = 60;  ///< Of all clauses: the attempt may have to build the reasoner.
constexpr double usual_reserve = 140'000'000;
constexpr double reserve_per_symbol = 100;
constexpr double largest_reserve = 1e18;

}  // namespace

Reserve::Reserve(double patience, Size size_limit)
    : left_(static_cast<std::int64_t>(std::min(
          patience * (usual_reserve + reserve_per_symbol * static_cast<double>(size_limit)), largest_reserve))) {}

std::optional<Obstacle> Reserve::eliminate(Workspace& workspace, const Method& method, Symbol name, Licence licence) {
  const std::int64_t share = plain_share + plain_share_per_symbol * workspace.clauses.size();
  const std::int64_t start = workspace.interrupt.work();
  std::optional<Obstacle> obstacle;
  try {
    const Quota quota(workspace.interrupt, share + left_ / 4 * 3);
    obstacle = elide::eliminate(workspace, method, name, licence);
  } catch (const QuotaSpent&) {
    obstacle = Obstacle{Cause::TooCostly};
  }
  if (obstacle) left_ -= std::clamp<std::int64_t>(workspace.interrupt.work() - start - share, 0, left_);
  return obstacle;
}

}  // namespace elide
