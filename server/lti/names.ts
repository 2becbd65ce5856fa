// The names that LTI gives things, and this site's own addresses.

export const claims = {
  messageType: 'https://purl.imsglobal.org/spec/lti/claim/message_type',
  version: 'https://purl.imsglobal.org/spec/lti/claim/version',
  deployment: 'https://purl.imsglobal.org/spec/lti/claim/deployment_id',
  context: 'https://purl.imsglobal.org/spec/lti/claim/context',
  roles: 'https://purl.imsglobal.org/spec/lti/claim/roles',
  custom: 'https://purl.imsglobal.org/spec/lti/claim/custom',
  lis: 'https://purl.imsglobal.org/spec/lti/claim/lis',
  grades: 'https://purl.imsglobal.org/spec/lti-ags/claim/endpoint',
  members: 'https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice',
  deepLinking: 'https://purl.imsglobal.org/spec/lti-dl/claim/deep_linking_settings',
  contentItems: 'https://purl.imsglobal.org/spec/lti-dl/claim/content_items',
  deepLinkingData: 'https://purl.imsglobal.org/spec/lti-dl/claim/data',
  platform: 'https://purl.imsglobal.org/spec/lti-platform-configuration',
  tool: 'https://purl.imsglobal.org/spec/lti-tool-configuration',
} as const;

export const scopes = {
  score: 'https://purl.imsglobal.org/spec/lti-ags/scope/score',
  columns: 'https://purl.imsglobal.org/spec/lti-ags/scope/lineitem.readonly',
  members: 'https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly',
} as const;

export const ltiVersion = '1.3.0';

/** The custom parameter in which a link holds its assignment's `linkKey`. */
export const linkParameter = 'treegrade_assignment';

export function toolAddresses(site: string): Record<'login' | 'launch' | 'deepLinking' | 'keys', string> {
  return {
    login: `${site}/lti/login`,
    launch: `${site}/lti/launch`,
    // Only this tells a login that it is for choosing, which has to stay in the platform's frame.
    deepLinking: `${site}/lti/launch?choose=1`,
    keys: `${site}/lti/jwks`,
  };
}

/** The signal that a platform was registered or changed. */
export const platformTopic = 'platform';
