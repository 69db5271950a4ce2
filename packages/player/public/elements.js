// Generated from src/elements.ts by `npm run generate`.
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}
function button(className, text, label, onClick) {
  const made = element('button', className, text);
  made.setAttribute('aria-label', label);
  made.addEventListener('click', onClick);
  return made;
}
const joined = (...parts) => parts.filter(Boolean).join(' · ');
const isPlayable = (file) => /^(audio|video)\//.test(file?.media_type ?? '');
function formatDuration(seconds) {
  if (seconds === undefined) return undefined;
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}
function verification({ corrupt, hash_verified_at: time }) {
  if (corrupt) return element('span', 'check bad', 'Failed its last check');
  if (!time) return element('span', 'check', 'Not verified yet');
  const date = new Date(time).toLocaleDateString(undefined, { dateStyle: 'medium' });
  return element('span', 'check good', `Verified ${date}`);
}
function credits({ contributors = [], rights_holder }) {
  if (contributors.length === 0) return undefined;
  const lines = contributors.map(({ name, role, instrument }) =>
    element('li', '', `${name}, ${instrument ? `${role} (${instrument})` : role}`),
  );
  const list = element('ul', '', ...lines, element('li', '', `Rights: ${rights_holder ?? ''}`));
  return element('details', '', element('summary', '', 'Credits'), list);
}
function track(manifest, asset, actions) {
  const { title, version, artist, can, visibility, download } = asset;
  const previewOnly = !can.stream && can.preview;
  const file = (asset.teaser ? asset.preview : asset) ?? {};
  const play = button('play', '', `Play ${previewOnly ? 'a preview of ' : ''}${title}`, () =>
    actions.play(manifest, asset, previewOnly),
  );
  play.disabled = !(previewOnly || (can.stream && isPlayable(asset)));
  const needsBump = !can.stream && (asset.teaser || download === 'requires_bump');
  const facts = joined(
    artist !== manifest.artist && artist,
    previewOnly
      ? joined('Preview', formatDuration(asset.preview?.duration))
      : (formatDuration(asset.duration) ?? asset.format?.toUpperCase()),
    asset.explicit && 'Explicit',
    visibility === 'label_only' && 'Label only',
    download === 'disabled' && 'Not available to play',
  );
  const heading = element('h3', '', version ? `${title} (${version})` : title);
  return element(
    'li',
    'track',
    play,
    element('div', 'about', heading, element('p', 'facts', facts, verification(file)), credits(asset)),
    needsBump && button('accent', 'Get bumped', `Get bumped for ${title}`, () => actions.getBumped()),
    can.save && button('', 'Save', `Save ${title}`, () => actions.save(manifest, asset)),
  );
}
export function release(manifest, actions) {
  const { title, artist, type, release_date, description, p_line, c_line, assets } = manifest;
  const artwork = assets.find(({ media_type, can }) => media_type?.startsWith('image/') && can.stream);
  const image = element('img', '');
  image.alt = '';
  if (artwork) actions.showArtwork(manifest, artwork, image);
  const mayBump = assets.some(
    ({ standing = 'anyone', visibility }) => standing !== 'anyone' && visibility !== 'label_only',
  );
  const tracks = assets
    .filter((asset) => asset !== artwork || asset.can.save)
    .map((asset) => track(manifest, asset, actions));
  return element(
    'article',
    '',
    element(
      'aside',
      '',
      element('div', 'artwork', artwork && image),
      artwork && element('p', 'facts', 'Artwork', verification(artwork)),
      mayBump && button('', 'Bump someone', `Bump someone for ${title}`, () => actions.bump(manifest)),
    ),
    element(
      'section',
      '',
      element('p', 'kind', joined(type, release_date)),
      element('h2', '', title),
      element('p', 'artist', artist),
      description && element('p', 'description', description),
      element('ol', '', ...tracks),
      element('p', 'facts', joined(p_line, c_line)),
    ),
  );
}
