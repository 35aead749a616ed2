#include "grammar/obographs/meta_writer.hpp"

namespace elide::obographs {

using enum Construct;

bool MetaWriter::is_id(Expr name) const {
  const std::string_view iri = expressions_.text(name);
  return !iri.starts_with("_:") && expanded_id(iri).empty();
}

bool MetaWriter::can_hold(Expr statement) {
  const bool is_held = !expressions_.is_blank(value(statement)) && is_id(property(statement));
  if (!is_held) left_out.add(statement);
  return is_held;
}

bool MetaWriter::fits_brief_field(Expr statement) const {
  const Expr given = value(statement);
  if (property(statement) == tags_.subset) return expressions_.construct(given) == Iri && is_id(given);
  if (property(statement) == tags_.deprecated) return given == tags_.yes;
  return is_brief_property(tags_, property(statement)) && expressions_.construct(given) == Literal;
}

/// The twins differ only in their annotations. A brief field has no room for those, so then all are listed in full too.
void MetaWriter::place_brief(std::span<const Expr> twins, bool is_the_label, Fields& fields) {
  const Expr first = twins.front();
  bool is_placed = true;
  if (property(first) == tags_.comment) {
    fields.comments.push_back(first);
  } else if (property(first) == tags_.subset) {
    fields.subsets.push_back(first);
  } else if (property(first) == tags_.deprecated) {
    fields.deprecated = first;
  } else {
    is_placed = is_the_label;
  }
  if (!is_placed || twins.size() > 1 || !is_bare(first)) {
    fields.others.insert(fields.others.end(), twins.begin(), twins.end());
  } else if (property(first) == tags_.comment || property(first) == tags_.label) {
    if (!obo::is_plain_text(expressions_, value(first))) changed.add(first);
  }
}

Fields MetaWriter::fields_of_node(std::span<const Expr> assertions) {
  Fields fields;
  const auto is_better = [&](Expr statement, Expr best) {
    return expressions_.construct(value(statement)) == Literal &&
           (best == none<Expr> ||
            obo::language_rank(expressions_, value(statement)) < obo::language_rank(expressions_, value(best)));
  };
  for (const Expr statement : assertions) {
    if (property(statement) == tags_.label && is_better(statement, fields.label)) fields.label = statement;
    if (property(statement) == tags_.definition && is_better(statement, fields.definition))
      fields.definition = statement;
  }
  while (!assertions.empty()) {
    const Expr statement = assertions.front();
    std::size_t count = 1;
    const obo::Tag* tag = tags_.of(property(statement));
    const bool is_text = expressions_.construct(value(statement)) == Literal;
    if (fits_brief_field(statement)) {
      while (count < assertions.size() && property(assertions[count]) == property(statement) &&
             value(assertions[count]) == value(statement)) {
        ++count;
      }
      place_brief(assertions.first(count), statement == fields.label, fields);
    } else if (statement != fields.definition && can_hold(statement)) {
      const bool is_synonym = is_text && tag != nullptr && tag->form == obo::Form::Synonym;
      (is_synonym                          ? fields.synonyms
       : property(statement) == tags_.xref ? fields.xrefs
                                           : fields.others)
          .push_back(statement);
    }
    assertions = assertions.subspan(count);
  }
  return fields;
}

Fields MetaWriter::fields_of(std::span<const Expr> annotations) {
  Fields fields;
  for (const Expr annotation : annotations) {
    if (can_hold(annotation)) (property(annotation) == tags_.xref ? fields.xrefs : fields.others).push_back(annotation);
  }
  return fields;
}

void MetaWriter::write_label(const Fields& fields) {
  if (fields.label != none<Expr>) json_.field("lbl", text(fields.label));
}

void MetaWriter::write_value(Expr statement) {
  const Expr given = value(statement);
  const Meaning meaning = meaning_of(expressions_, tags_, property(statement), text(statement));
  const bool is_kept = meaning == Meaning::Text  ? obo::is_plain_text(expressions_, given)
                       : meaning == Meaning::Iri ? expressions_.construct(given) == Iri
                                                 : given == tags_.yes || given == tags_.no;
  if (!is_kept) changed.add(statement);
  json_.field("val", text(statement));
}

/// A definition or a synonym.
void MetaWriter::write_with_xrefs(Expr statement) {
  const bool is_synonym = property(statement) != tags_.definition;
  Expr type = none<Expr>;
  std::vector<Expr> xrefs;
  std::vector<Expr> others;
  for (const Expr note : expressions_.annotations(statement)) {
    if (is_synonym && type == none<Expr> && property(note) == tags_.synonym_type && is_bare(note) &&
        expressions_.construct(value(note)) == Iri && is_id(value(note))) {
      type = note;
    } else if (property(note) == tags_.xref && is_bare(note) && !expressions_.is_blank(value(note))) {
      if (!obo::is_plain_text(expressions_, value(note))) changed.add(note);
      xrefs.push_back(note);
    } else {
      others.push_back(note);
    }
  }
  json_.open_object();
  if (type != none<Expr>) json_.field("synonymType", text(type));
  if (is_synonym) json_.field("pred", local_name(expressions_.text(property(statement))));
  write_value(statement);
  json_.list("xrefs", xrefs, [&](Expr xref) { json_.string(text(xref)); });
  write_meta(fields_of(others));
  json_.close_object();
}

void MetaWriter::write_property_value(Expr statement, bool with_property) {
  json_.open_object();
  if (with_property) json_.field("pred", expressions_.text(property(statement)));
  write_value(statement);
  if (!is_bare(statement)) write_meta(fields_of(expressions_.annotations(statement)));
  json_.close_object();
}

void MetaWriter::write_meta(const Fields& fields) {
  const bool has_others = !fields.others.empty() || !fields.imports.empty();
  if (fields.definition == none<Expr> && fields.deprecated == none<Expr> && fields.comments.empty() &&
      fields.subsets.empty() && fields.synonyms.empty() && fields.xrefs.empty() && !has_others &&
      fields.version.empty()) {
    return;
  }
  json_.key("meta").open_object();
  if (fields.definition != none<Expr>) {
    json_.key("definition");
    write_with_xrefs(fields.definition);
  }
  json_.list("comments", fields.comments, [&](Expr comment) { json_.string(text(comment)); });
  json_.list("subsets", fields.subsets, [&](Expr subset) { json_.string(text(subset)); });
  json_.list("synonyms", fields.synonyms, [&](Expr synonym) { write_with_xrefs(synonym); });
  json_.list("xrefs", fields.xrefs, [&](Expr xref) { write_property_value(xref, false); });
  if (has_others) {
    json_.key("basicPropertyValues").open_array();
    for (const Expr statement : fields.others) write_property_value(statement, true);
    for (const std::string& iri : fields.imports) {
      json_.open_object().field("pred", imports_property).field("val", iri).close_object();
    }
    json_.close_array();
  }
  if (!fields.version.empty()) json_.field("version", fields.version);
  if (fields.deprecated != none<Expr>) json_.key("deprecated").word("true");
  json_.close_object();
}

}  // namespace elide::obographs
