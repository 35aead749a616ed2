#include "src/files/formula_loading.hpp"

#include <cstdlib>
#include <filesystem>

#include "grammar/tptp/reader.hpp"

namespace elide {

const Syntax* syntax_of_formulas(const Source& source, const Syntax* given) {
  const Syntax* tptp = syntax_named("tptp");
  const Syntax* problem = syntax_named("dl");
  if (given == tptp || (given == nullptr && fo::starts_as_tptp(source.text))) return tptp;
  if ((given == problem || given == nullptr) && fo::is_first_order_problem(source.text)) return problem;
  if (given != nullptr || syntax_of_path(source.name) != tptp) return nullptr;
  // Its name says TPTP, and its first statement may just have a mistake.
  try {
    recognise(source);
    return nullptr;
  } catch (const InputError&) {
    return tptp;
  }
}

fo::Problem load_formulas(const Source& source, const Syntax& syntax, std::vector<std::string>& included,
                          Warnings& warnings) {
  namespace fs = std::filesystem;
  if (&syntax != syntax_named("tptp")) return fo::read_first_order_problem(source);
  std::map<fs::path, Source> files;
  return fo::read_tptp(source, [&](const Source& includer, const std::string& name) -> const Source* {
    std::vector<fs::path> folders{fs::path(includer.name).parent_path()};
    // NOLINTNEXTLINE(concurrency-mt-unsafe): nothing sets it.
    if (const char* library = std::getenv("TPTP")) folders.emplace_back(library);
    for (const fs::path& folder : folders) {
      const fs::path path = (folder.empty() ? "." : folder) / name;
      std::error_code unknown;
      if (!fs::is_regular_file(path, unknown)) continue;
      if (fs::equivalent(path, source.name, unknown)) return &source;
      const auto [entry, is_new] = files.try_emplace(fs::weakly_canonical(path, unknown));
      if (is_new) entry->second = load_source(included.emplace_back(path.string()), warnings);
      return &entry->second;
    }
    return nullptr;
  });
}

}  // namespace elide
