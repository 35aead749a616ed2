/// What forgetting does where its caller has made no choice. Every face of the program settles its options here.
#pragma once

#include "src/driver/forget.hpp"
#include "src/files/loading.hpp"

namespace elide {

/// A problem is solved as the papers do, by the semantic method in the polarity order. An ontology gets the method and
/// the order that serve it best.
enum class InputKind : std::uint8_t { Problem, Ontology };

/// The choices whose defaults depend on the input or the machine.
struct ForgetChoices {
  InputKind kind = InputKind::Ontology;
  std::optional<MethodId> method{};
  std::optional<unsigned> depth{};
  bool has_keep_list = false;
  unsigned threads = 0;                  ///< 0 for one on each core.
  std::optional<double> time_limit{};    ///< In seconds.
  std::optional<double> memory_limit{};  ///< In megabytes.
};

/// Sets the method, the depth, the threads, whether to take a module, and the growth that the limits allow.
ForgetOptions with_defaults(ForgetOptions options, const ForgetChoices& choices);

/// The same, but the lines of a problem file come before the defaults. Throws an InputError for an unknown method.
ForgetOptions with_defaults(ForgetOptions options, ForgetChoices choices, const Document& document);

std::unique_ptr<Heuristic> default_order(InputKind kind, const Problem& problem, std::uint64_t seed);

/// 0 stands for one on each core.
unsigned thread_count(unsigned wanted);

}  // namespace elide
