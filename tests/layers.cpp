/// An empty program, which meson.build links with each layer to find calls in the wrong direction.
int main() {}
