% Ackermann's lemma on a predicate with two arguments. Other provers pass over the lines that are for Elide.
% elide: forget parent

fof(mothers, axiom, ! [X,Y] : (mother(X,Y) => parent(X,Y))).
fof(grandparents, axiom, ! [X,Y,Z] : ((parent(X,Y) & parent(Y,Z)) => grandparent(X,Z))).
cnf(ann, axiom, mother(ann,bea)).

% elide: expect mother(ann,bea)
% elide: expect ∀x∀y∀z (mother(x,y) ∧ mother(y,z) → grandparent(x,z))
