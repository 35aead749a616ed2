/// The scripts and styles of the pages. Each is the text of the file in assets/ that has its name.
///
/// The build writes their definitions with embed-assets. A new file needs a line here and one in src/meson.build.
#pragma once

#include <string_view>

namespace elide::assets {

extern const std::string_view axiom_page_css;
extern const std::string_view axiom_page_js;
extern const std::string_view class_tree_css;
extern const std::string_view class_tree_js;
extern const std::string_view common_css;
extern const std::string_view common_js;
extern const std::string_view derivation_page_css;
extern const std::string_view derivation_page_js;
extern const std::string_view study_page_css;
extern const std::string_view study_page_js;

}  // namespace elide::assets
