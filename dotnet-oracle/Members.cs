using System;
using System.Reflection;

namespace Parity;

/// <summary>Calls by name, so that one source serves runtimes that lack a member. Names are in any letter case.</summary>
internal static class Members
{
    private const BindingFlags Public = BindingFlags.Public | BindingFlags.IgnoreCase | BindingFlags.ExactBinding;

    /// <summary>A property, or a method that takes nothing.</summary>
    public static object Read(object target, string name) =>
        target.GetType().GetProperty(name, Public | BindingFlags.Instance)?.GetValue(target) ?? Call(target, name);

    public static object Call(object target, string name, params object[] args) =>
        Find(target.GetType(), name, BindingFlags.Instance, args).Invoke(target, args)!;

    public static object CallStatic(Type type, string name, params object[] args) =>
        Find(type, name, BindingFlags.Static, args).Invoke(null, args)!;

    public static object Construct(Type type, params object[] args) =>
        (type.GetConstructor(Type.GetTypeArray(args)) ?? throw Missing(type, "such constructor")).Invoke(args);

    private static MethodInfo Find(Type type, string name, BindingFlags kind, object[] args) =>
        type.GetMethod(name, Public | kind, null, Type.GetTypeArray(args), null) ?? throw Missing(type, name);

    private static UnanswerableException Missing(Type type, string what) => new($"this runtime's {type.Name} has no {what}");
}
