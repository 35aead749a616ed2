/// From what users list to the entities of an ontology, with a message for each name that does not lead to one.
#pragma once

#include "src/names/name_index.hpp"
#include "src/names/name_list.hpp"
#include "src/names/obsolete_terms.hpp"

namespace elide {

enum class Purpose : std::uint8_t {
  Forget,  ///< A class or an object property.
  Hide,    ///< Such a name, or else a data property, an annotation property or an individual.
  Keep,
  Exclude,   ///< As `Keep`, but an obsolete term is no surprise.
  Annotate,  ///< An annotation property.
};

/// Such as "an annotation property".
std::string_view what_it_is(const Symbols& symbols, Symbol symbol);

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

  /// Reports the names that the ontology lacks: as an InputError, or as a warning if that is allowed. It also
  /// warns of the terms to keep that are obsolete or merged.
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

  /// What the lines of a list have in common.
  struct Layout {
    bool is_table = false;  ///< A comma parts two cells, and is no part of a label.
    std::optional<std::size_t> id_column{};
    std::vector<std::size_t> unrelated_columns{};  ///< By their headings, they hold neither the name nor its label.
  };

  [[nodiscard]] static std::string message(const Place& place, std::string_view cause);
  [[nodiscard]] std::string spelt(std::span<const Symbol> symbols, std::string_view separator) const;
  Match find(const Cell& cell) { return index_.find(cell.text, cell.quoted); }
  bool names_a_class_or_role(const Cell& cell);
  bool is_heading(const ListLine& line);
  bool is_name_with_remarks(const ListLine& line);
  bool says_the_same(const Cell& name, const Cell& remark);
  Layout layout_of(std::span<const ListLine> lines, bool has_heading);
  std::vector<Cell> name_first(const ListLine& line, const Layout& layout);
  void check_for_second_name(std::span<const Cell> cells, const Match& match, const Place& place);
  const ObsoleteTerms& obsolete_terms();
  std::string hint_for(std::string_view missing);
  void warn_of_obsolete_terms(Warnings& warnings);
  void take_line(const ListLine& line, const Layout& layout, const Place& place, Purpose purpose,
                 std::vector<Symbol>& out);
  void take(const Match& match, std::string_view text, const Place& place, Purpose purpose, std::vector<Symbol>& out);

  const Ontology& ontology_;
  const Labels& labels_;
  NameIndex index_;
  std::optional<ObsoleteTerms> obsolete_terms_;
  std::vector<Symbol> listed_;
  std::vector<std::string> missing_;
  std::string missing_report_;
};

}  // namespace elide
