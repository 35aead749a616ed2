/// Which names of a problem file are roles, where the file does not say.
///
/// A name is a role if it is declared as one or stands where only a role can. An inclusion, equivalence or
/// disjointness among bare names makes them all of one kind. Names that nothing settles are roles if all that are so
/// connected begin in lower case.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace elide::dl {

class RoleInference {
 public:
  /// Records a use of the name. Returns the place of an earlier use as the other kind, if there was one.
  std::optional<std::size_t> note(const std::string& iri, bool as_role, std::size_t offset);

  /// Records what an `owl` line says of the name. There, one name may be both a class and a role.
  void hint(const std::string& iri, bool as_role);

  void connect(const std::string& first, const std::string& second);

  /// Asked after all of the above.
  bool is_role(const std::string& iri);

 private:
  struct Entry {
    std::size_t parent;
    std::array<std::optional<std::size_t>, 2> used_as{};  ///< Where it was first used as a class, and as a role.
    std::array<bool, 2> hinted_as{};
    bool lower_case = true;
  };

  std::size_t entry(const std::string& iri);
  std::size_t root(std::size_t at);

  std::map<std::string, std::size_t> places_;
  std::vector<Entry> entries_;
  std::vector<std::pair<std::size_t, std::size_t>> links_;
};

}  // namespace elide::dl
