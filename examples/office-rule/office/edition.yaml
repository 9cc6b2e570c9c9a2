# With no name of its own, this folder lies over the edition that it extends.
format: 1
extends: NBR 8800:2024
