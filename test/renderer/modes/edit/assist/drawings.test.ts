import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, it } from 'vitest';
import { FORMS } from '#core/dialects/fagor/help/forms';
import { CycleDrawing } from '../../../../../renderer/modes/edit/assist/drawings/CycleDrawing';

it.each(FORMS)('lights up each field of G$code, and no other', (form) => {
  for (const lit of form.fields) {
    const markup = renderToStaticMarkup(createElement(CycleDrawing, { form, lit }));
    const marks = [...markup.matchAll(/data-field="([^"]*)" data-lit="true"/g)];
    expect(marks.length, lit.id).toBeGreaterThan(0);
    for (const [, ids] of marks) expect(ids.split(' ')).toContain(lit.id);
    expect(markup).not.toContain('NaN');
  }
});
