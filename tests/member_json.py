"""A member as `lastro check --json` gives it, which has the conditions and results that `lastro.Member` lacks."""

import lastro


def member_json(standards, project=None, **keys):
    result = lastro.check({"standards": standards, **(project or {}), "members": {"M": keys}})
    return result.to_dict()["members"]["M"]
