/// The work that may be wasted on names that do not go. An attempt can run for long before it fails, and its name comes
/// back in each round. So every attempt has a plain share of work, and may take most of a common reserve on top. What a
/// failure has taken from the reserve is gone; a success costs it nothing. It counts steps, never time.
#pragma once

#include "src/driver/method.hpp"

namespace elide {

class Reserve {
 public:
  /// It grows with the size that the result may have.
  Reserve(double patience, Size size_limit);

  /// As the free function, but an attempt that passes its quota fails with `Cause::TooCostly`.
  std::optional<Obstacle> eliminate(Workspace& workspace, const Method& method, Symbol name, Licence licence);

 private:
  std::int64_t left_;
};

}  // namespace elide
