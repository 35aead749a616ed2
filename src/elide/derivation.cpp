#include "src/elide/access.hpp"

namespace elide::v1 {
namespace {

std::string written_by(void (*write)(const Narrative&, Output&), const Narrative& narrative) {
  Output out;
  write(narrative, out);
  return out.take();
}

}  // namespace

Derivation Access::wrap(Narrative narrative) {
  Derivation wrapped;
  wrapped.state_ = std::make_shared<Derivation::State>(Derivation::State{std::move(narrative)});
  return wrapped;
}

std::vector<DerivationStep> Derivation::steps() const {
  if (!state_) return {};
  return mapped(state_->narrative.scenes, [](const Narrative::Scene& scene) {
    const auto line_of = [](const Narrative::Row& row) {
      return DerivationLine{.number = row.number,
                            .clause = row.clause,
                            .rule = std::string(info(row.rule).name),
                            .parents = row.parents,
                            .unsimplified = row.unsimplified};
    };
    return DerivationStep{.heading = scene.heading, .lines = mapped(scene.rows, line_of)};
  });
}

std::string Derivation::text() const { return state_ ? written_by(write_derivation_text, state_->narrative) : ""; }
std::string Derivation::latex() const { return state_ ? written_by(write_derivation_latex, state_->narrative) : ""; }
std::string Derivation::page() const { return state_ ? written_by(write_derivation_page, state_->narrative) : ""; }
std::string Derivation::html() const { return state_ ? written_by(write_derivation_fragment, state_->narrative) : ""; }

}  // namespace elide::v1
