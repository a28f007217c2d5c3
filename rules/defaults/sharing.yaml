# The pack that shares a pattern's loads among its bolts, unless a chosen pack does.
pack: bolt-group
