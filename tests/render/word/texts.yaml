# What a user can write that Word has a construct for. The values mean nothing.
calcdoc: 1
language: en
project: {title: Texts, paper: Letter, office: An office, logo: logo.svg, client: A client}
contents:
  - {id: before, title: Before the chapters, calc: z = 1}
  - chapter: Prose
    id: prose
  - text: |
      See [@prose], [@sums], [@loads], [@wide], [@sketch], [@extra] and [@before].[^a] Again.[^a]
      *Slanted **and bold***, ~~struck~~, `typed`, [a link](https://example.invalid/a?b=1&c="d")
      and [one within](#sums).

      3. Third
      4. Fourth
         - Inner
         - [x] Done

      > Quoted

      1) First again

      ```
      two
        lines
      ```

      | Case | Value |
      |---|---|
      | One | 1.5 |
      | Two | 12.25 |

      Inline $(a+b)^2 \le \sqrt[3]{\bar x} + \left| \hat y \right|$ and displayed
      $$\sum_{i=1}^{n} P_i = \begin{pmatrix} 1 & 0 \\ 0 & k \end{pmatrix} + \lim_{x \to 0} \binom{n}{k}$$
      $$R = a_1 b_1 + a_2 b_2 + a_3 b_3 + a_4 b_4 + a_5 b_5 + a_6 b_6 + a_7 b_7 + a_8 b_8 + a_9 b_9 + c_1 d_1 + c_2 d_2 + c_3 d_3 + c_4 d_4$$

      [^a]: A note with $x_1$, which calls another.[^b]
      [^b]: The inner note.
  - id: sums
    title: Sums
    calc: |
      q = 12.5 kN/m   # Load
      L = 6 m         # Span
      M = q*L^2/8     # Moment
      n = ceil(L/(0.7 m))
      check M <= 50 kN*m   # Bending
  - id: loads
    caption: Loads
    table: loads.csv
  - page_break: true
  - chapter: Drawings
  - {id: sketch, figure: logo.svg, caption: A sketch}
  - id: wide
    caption: A wide table
    sideways: true
    table: loads.csv
  - annex: Extra
    id: extra
  - {id: last, title: The last, calc: y = 2*sums.L}
  - {figure: logo.svg, caption: In the annex}
