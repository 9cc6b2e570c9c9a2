# What the steel and timber editions share. These are Lastro's own conventions, and cite no standard.
format: 1
edition: common
title: Convenções comuns
subject: common
