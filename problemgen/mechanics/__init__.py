"""The core solver. It knows nothing of files, randomness or pages.

Each module holds the laws, procedures and phrases of one topic, and a problem file calls them as
`module.name`.
"""
