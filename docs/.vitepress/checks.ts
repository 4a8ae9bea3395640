// What VitePress lets pass, and this site must not.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { MarkdownRenderer, SiteConfig } from 'vitepress'

const CODE = /^([cm]?[jt]sx?|javascript|typescript|vue)\b/i

/** Fails on a sample whose file or region is missing, and on code that is written inline in one of `guides`. */
export function checkSamples(md: MarkdownRenderer, guides: string[]) {
  md.core.ruler.push('check-samples', ({ tokens, env }) => {
    const page: string = env.relativePath ?? ''
    const problem = (text: string) => new Error(`${page}: ${text}`)

    for (const token of tokens.filter(({ type }) => type === 'fence')) {
      const [file, region] = (token as { src?: [string, string] }).src ?? []
      if (!file) {
        if (CODE.test(token.info.trim()) && guides.includes(page.replace(/\.md$/, '')))
          throw problem('inline code is not checked. Move it to docs/samples, and include it with <<<.')
      } else if (!existsSync(file)) {
        throw problem(`the sample ${file} does not exist.`)
      } else if (region && !hasRegion(readFileSync(file, 'utf8'), region)) {
        throw problem(`${file} needs the comments "#region ${region}" and "#endregion ${region}".`)
      }
    }
  })
}

function hasRegion(text: string, name: string) {
  const marks = [
    ...text.matchAll(/^\s*(?:\/\/|\/\*|<!--|#) ?#?((?:end)?region) ([\w*-]+)(?: -->| ?\*\/)?\s*$/gm),
  ]
  const kinds = marks.filter((mark) => mark[2] === name).map((mark) => mark[1])
  return kinds.join() === 'region,endregion'
}

/** Fails on a link to a missing heading, and on a dead link in the sidebar or on the home page. */
export function checkAnchors({ outDir, pages, site }: SiteConfig) {
  const files = pages.map((page) => page.replace(/\.md$/, '.html'))
  const html = new Map(files.map((file) => [site.base + file, readFileSync(join(outDir, file), 'utf8')]))
  const dead = new Map<string, string>()

  for (const [page, text] of html) {
    for (const [, href] of text.matchAll(/<a [^>]*?href="([^"]+)"/g)) {
      const { protocol, pathname, hash } = new URL(href!, `site:${page}`)
      const path = pathname.replace(/\/$/, '/index.html')
      if (protocol !== 'site:' || !path.endsWith('.html')) continue
      const target = html.get(path)
      if (!target || (hash && !target.includes(` id="${decodeURIComponent(hash.slice(1))}"`)))
        dead.set(path + hash, page)
    }
  }
  if (dead.size)
    throw new Error(['Dead links:', ...[...dead].map(([to, from]) => `${to} in ${from}`)].join('\n  '))
}
