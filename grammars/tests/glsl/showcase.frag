#version 460 core
#extension GL_EXT_scalar_block_layout : enable

// Shades a surface under a few point lights.
#define MAX_LIGHTS 8
#define SATURATE(x) clamp(x, 0.0, 1.0)

struct Light {
    vec3 position;
    vec3 colour;
    float radius;
};

layout(std140, binding = 0) uniform Scene {
    Light lights[MAX_LIGHTS];
    vec3 eye;
    uint count;
} scene;

layout(binding = 1) uniform sampler2D albedoMap;

layout(location = 0) in vec3 worldPosition;
layout(location = 1) in vec3 worldNormal;
layout(location = 2) in vec2 uv;
layout(location = 0) out vec4 fragment;

const float GAMMA = 2.2;

/* Falls smoothly to zero at the light's radius,
   so that distant lights can be skipped. */
float falloff(in Light light, float range) {
    float edge = SATURATE(1.0 - pow(range / light.radius, 4.0));
    return edge * edge / max(range * range, 1e-4);
}

void main() {
    vec4 albedo = texture(albedoMap, uv);
    if (albedo.a < .5 || !gl_FrontFacing) {
        discard;
    }

    vec3 normal = normalize(worldNormal);
    vec3 total = vec3(0.03);
    for (uint i = 0u; i < scene.count; ++i) {
        vec3 ray = scene.lights[i].position - worldPosition;
        float lambert = max(dot(normal, normalize(ray)), 0.0f);
        total += scene.lights[i].colour * lambert * falloff(scene.lights[i], length(ray));
    }

#ifdef LINEAR_OUTPUT
    fragment = vec4(albedo.rgb * total, 1.0);
#else
    fragment = vec4(pow(albedo.rgb * total, vec3(1.0 / GAMMA)), 1.0);
#endif
}
