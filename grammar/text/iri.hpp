/// Relative IRIs (RFC 3986, section 5), and the IRIs of local files.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace elide {

bool has_scheme(std::string_view iri);

/// An absolute reference comes back as it is, and so does any if there is no base.
std::string resolve_iri(std::string_view base, std::string_view reference);

/// The `file:` IRI of an absolute path, and the other way round.
std::string iri_of_file(std::string_view path);
std::optional<std::string> file_of_iri(std::string_view iri);

}  // namespace elide
