// A plugin for clang-tidy, built by scripts/tidy.py, that keeps its checks out of system headers.
// They spend most of their time there, on findings that are then thrown away.
#include <clang/AST/ASTConsumer.h>
#include <clang/AST/ASTContext.h>
#include <clang/Basic/SourceManager.h>
#include <clang/Frontend/FrontendPluginRegistry.h>

namespace {

using Declarations = std::vector<clang::Decl*>;

/// Visits the declaration if it is a class, or the classes in it if it is a namespace.
template <class Visit> void forEachClass(clang::Decl* declaration, const Visit& visit)
{
    if (auto* type = llvm::dyn_cast<clang::CXXRecordDecl>(declaration)) {
        visit(*type);
    } else if (llvm::isa<clang::NamespaceDecl, clang::LinkageSpecDecl>(declaration)) {
        for (clang::Decl* member : llvm::cast<clang::DeclContext>(declaration)->decls())
            forEachClass(member, visit);
    }
}

/// bugprone-forward-declaration-namespace must see the class that a stray declaration meant.
void addNamesakes(Declarations& own, const Declarations& system)
{
    llvm::DenseSet<clang::DeclarationName> undefined;
    for (clang::Decl* declaration : own)
        forEachClass(declaration, [&](const clang::CXXRecordDecl& type) {
            if (!type.hasDefinition())
                undefined.insert(type.getDeclName());
        });
    for (clang::Decl* declaration : system)
        forEachClass(declaration, [&](clang::CXXRecordDecl& type) {
            if (undefined.contains(type.getDeclName()))
                own.push_back(&type);
        });
}

class OwnDeclarations : public clang::ASTConsumer {
    void HandleTranslationUnit(clang::ASTContext& context) override
    {
        const clang::SourceManager& sources = context.getSourceManager();
        Declarations own;
        Declarations system;
        for (clang::Decl* declaration : context.getTranslationUnitDecl()->decls()) {
            // What a library's macro declares, such as a test, belongs where the macro is used.
            const clang::SourceLocation place = sources.getExpansionLoc(declaration->getLocation());
            if (place.isValid())
                (sources.isInSystemHeader(place) ? system : own).push_back(declaration);
        }
        addNamesakes(own, system);
        context.setTraversalScope(own);
    }
};

class LimitScope : public clang::PluginASTAction {
    std::unique_ptr<clang::ASTConsumer> CreateASTConsumer(clang::CompilerInstance& /*compiler*/,
                                                          llvm::StringRef /*file*/) override
    {
        return std::make_unique<OwnDeclarations>();
    }

    bool ParseArgs(const clang::CompilerInstance& /*compiler*/,
                   const std::vector<std::string>& /*arguments*/) override
    {
        return true;
    }

    ActionType getActionType() override { return AddBeforeMainAction; }
};

const clang::FrontendPluginRegistry::Add<LimitScope> registered("tidy-scope", "");

} // namespace
