/// From what users list to the entities of an ontology, with a message for each name that does not lead to one.
#pragma once

#include "src/names/name_index.hpp"
#include "src/names/name_list.hpp"
#include "src/names/spelling.hpp"

namespace elide {

enum class Purpose : std::uint8_t { Forget, Keep };

class Resolver {
 public:
  Resolver(const Ontology& ontology, const Labels& labels)
      : ontology_(ontology), labels_(labels), index_(ontology, labels) {}

  /// These append to `out`. A name that is ambiguous or unfit for the purpose is an InputError at once; one that the
  /// ontology lacks is remembered for finish().
  void add_argument(std::string_view flag, std::string_view text, Purpose purpose, std::vector<Symbol>& out);
  void add_file(const Source& source, Purpose purpose, std::vector<Symbol>& out);
  void add_iri(const Source& source, std::size_t offset, std::string_view iri, Purpose purpose,
               std::vector<Symbol>& out);

  /// Reports the names that the ontology lacks: as an InputError, or as a warning if that is allowed.
  void finish(bool allow_missing, Warnings& warnings);

  [[nodiscard]] const std::vector<Symbol>& signature() const { return index_.signature(); }

  /// The listed names that the ontology lacks, as they were written.
  [[nodiscard]] const std::vector<std::string>& missing() const { return missing_; }

 private:
  struct Place {
    const Source* source;  ///< Null for the command line.
    std::size_t offset;
    std::string_view flag;
  };

  [[nodiscard]] static std::string message(const Place& place, std::string_view cause);
  [[nodiscard]] std::string spelt(std::span<const Symbol> symbols, std::string_view separator) const;
  Match find_in_line(const ListLine& line, const Place& place, std::string& text);
  void take(const Match& match, std::string_view text, const Place& place, Purpose purpose, std::vector<Symbol>& out);

  const Ontology& ontology_;
  const Labels& labels_;
  NameIndex index_;
  std::vector<std::string> missing_;
  std::string missing_report_;
};

}  // namespace elide
