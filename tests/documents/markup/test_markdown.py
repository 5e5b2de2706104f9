import pytest
from readings import fragments, prose_of, reading

S = "This is the case."


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (f"!!! note\n\n    {S}\n\n        code\n\nSo.", f"{S}|So."),
        (f'???+ tip "More"\n    === "Tab"\n\n        {S}', f"More|Tab|{S}"),
        (f"- One\n\n    !!! note\n        {S}\n- Two", f"One|{S}|Two"),
        (f"`a`\n\n:   One.\n\n    {S}", f"`a`|One.|{S}"),
        (f"<!-- a -->\n\n:   <!-- b --> One\n    two.\n\n    {S}", f"One two.|{S}"),
        (f"---\ntitle: A b\nabstract: |\n    {S}\n\n    So.\nc: d\n---\nOne", f"{S}|So.|One"),
        (f"---\nabstract: {S}\n---", S),
        (f"```{{note}} One.\n:class: a b\n\n{S}\n```\nSo.", f"One.|{S}|So."),
        (f"````{{figure}} a.png\n---\nname: a\n---\n{S}\n```\nb\n```\n````", S),
        (f"```{{exercise}}\n{S}\n```", S),
        (f"```{{python}}\n{S}\n```\n:::{{code-block}} c\n{S}\n:::\n```{{stan}}\nint a;\n```", ""),
        (f"::: {{.callout}}\n{S}\n:::\n/// note\nSo.\n///", f"{S}|So."),
        ("![The *old* map.](a.png){#fig-a}", "The old map."),
        ("See ![the map](a.png).", "See …."),
        (f"- One\n\n  <div>{S}</div>", f"One|{S}"),
        ("> <div\n> id=a>One\n> `two`</div>", "One `two`"),
        (f"{{% highlight text %}}\n\n{S}\n\n{{% endhighlight %}}\nSo.", "So."),
        (f"One\n{{{{< code >}}}}\n{S}\n{{{{< /code >}}}}", "One"),
        (f"{{{{% notice tip %}}}}\n{S}\n{{{{% /notice %}}}}", S),
        ("Use {func}`f`, {math}`n`, ++ctrl+c++ and {ref}`a`.", "Use `f`, $n$, `ctrl+c` and …."),
        ("So :smile: [it][a key] is{ .b } at 1:2:3 [@c].", "So [it] is at 1:2:3 ."),
        ('*[A]: The a\n(a-label)=\n--8<-- "a"', ""),
    ],
)
def test_what_documentation_sites_add(source, expected):
    assert reading(prose_of("md", source)) == expected


def test_titles_terms_and_captions_are_fragments():
    source = '!!! note "Old map"\n\nTerm\n: Meaning\n\n![Map of town. We see it.](a)'
    assert fragments(prose_of("md", source)) == ["Old map", "Term", "Meaning", "Map of town."]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (f"import a from 'a'\nexport const b = {{\n\n  c: 'a d'\n\n}}\n\n{S}", S),
        (f'<Tabs a={{{{b: "c"}}}}\n\n  d="a > b">\n    <Tab>\n      {S}\n    </Tab>\n</Tabs>', S),
        ("See <Link to={a}>the map</Link>, <Icon /> and {a + b}.", "See the map, … and …."),
        (f"<CodeBlock>\n\n{S}\n\n</CodeBlock>\n\nUse <code>a</code>.", "Use `a`."),
        (f"{{/* {S} */}}\n\n# One {{#a}}\n\nTwo{{' '}}{{/* a */}}", "One|Two"),
        ("<ul><li>One</li><li>Two</li></ul>", "One|Two"),
        ("If a < b, see <https://a.org>.", "If a < b, see …."),
    ],
)
def test_mdx(source, expected):
    assert reading(prose_of("mdx", source)) == expected


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (r"<p>So $a < b$, \(c\), $$d$$ and $5 or $6.", "So $a < b$, $c$, … and $5 or $6."),
        ("<p><code><b>a</b>&lt;</code> <span class=math>\\(n\\)</span>", "`a<` $n$"),
        ("<p><math><mi>n</mi></math> <math display=block><mi>n</mi></math>", "$n$ …"),
        (f"<p>{{{{< highlight html >}}}}<b>{S}</b>{{{{< /highlight >}}}} So.", "… So."),
    ],
)
def test_code_and_maths_in_html(source, expected):
    assert reading(prose_of("html", source)) == expected
